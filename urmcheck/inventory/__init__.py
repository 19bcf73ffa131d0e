"""Many buildings in one run: ranking an inventory, and regression against stored results."""
