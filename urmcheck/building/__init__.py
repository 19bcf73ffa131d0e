"""The building file: its model, and the reader that types YAML against it."""
