"""Structural mechanics: numbers in, numbers out."""
