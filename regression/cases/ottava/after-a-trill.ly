\version "2.26.0"
\header {
  texidoc = "A trill that has ended, within the ottava or before it, does not lengthen it."
}
{ \ottava 1 c'''1\startTrillSpan d'''1\stopTrillSpan e'''1 \ottava 0 g''1 }
{ \ottava 1 c'''1\startTrillSpan \ottava 0 g''1 a''1\stopTrillSpan \ottava 1 e'''1 \ottava 0 g''1 }
