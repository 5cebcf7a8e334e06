"""What happens under contracts on Rates 3 to 9, and minimum obligations on any rate."""
