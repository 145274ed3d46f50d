"""What the engineer hands over: the reviewer's copy, the memory and the drawings."""
