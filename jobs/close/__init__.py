"""The daily close: its stages, its chunks, and what drives them."""
