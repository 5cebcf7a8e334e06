"""Loading files. Each kind gives its columns and stores its rows; `load_file` makes it all or nothing."""
