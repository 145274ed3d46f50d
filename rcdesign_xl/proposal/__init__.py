"""Finds the lightest reinforcement that the checker passes."""
