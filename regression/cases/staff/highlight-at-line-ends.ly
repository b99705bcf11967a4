\version "2.24.0"
\header {
  texidoc = "A highlight that goes on over a line break runs under all signs at both sides of it.
    One that starts or stops there ends at the bar line or the signs."
}
\paper { line-width = 60 indent = 0 }
{
  \key d \major \staffHighlight "pink" d''1 \break
  \key f \major f''1 \break
  \key g \major \bar ".|:" \staffHighlight "lightblue" e''1
}
