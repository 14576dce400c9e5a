"""What knows nothing of linear programming: numbers, text, limits, processes."""
