"""What the site needs of a member: sections, an elevation, a bar schedule and the concrete."""
