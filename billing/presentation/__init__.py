"""A frozen bill in words and figures. The page and the PDF both draw what these modules give them."""
