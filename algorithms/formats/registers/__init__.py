"""Tables and layers of turbines: layouts, national registers and open databases."""
