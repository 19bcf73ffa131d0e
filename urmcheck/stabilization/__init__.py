"""Steel verticals and dampers for a wall of rocking piers, after Rai and Goel (2007)."""
