mixed = "FlÃ¶te"
single = "„Größe“ €"
