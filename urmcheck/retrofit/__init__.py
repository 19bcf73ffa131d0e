"""From each deficiency to a sized cure, proved by assessing the building again."""
