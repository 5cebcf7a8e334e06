"""The four pipeline tariffs: their values, the pricing of a month, and the rules of their agreements."""
