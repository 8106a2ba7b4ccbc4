"""Part shapes in, Part shapes out: cutting, naming and recognising holes. Knows no documents."""
