"""Many members at once: their loads, how they meet, and the checks of `design` run on each."""
