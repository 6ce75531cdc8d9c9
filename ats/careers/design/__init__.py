"""How a company makes the careers site its own: pictures, sections and the form for them."""
