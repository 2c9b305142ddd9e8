"""The Update page: Monday's exports, what they change, and one button to apply them."""
