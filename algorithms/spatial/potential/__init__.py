"""What the suitable cells could hold, yield and cost, added up tile by tile."""
