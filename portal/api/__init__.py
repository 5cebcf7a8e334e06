"""The portal's API: what its pages show and do, for a customer's own programs."""
