\version "2.24.0"
\header { texidoc = "After a line break a tuplet has its number even over one note, and a bracket even along its beam." }
\paper { ragged-right = ##t }
{ \tuplet 3/2 { a'4 b' \bar "" \break c'' } d''4 \override Beam.breakable = ##t
  \tuplet 3/2 { d'8[ e' f' \break e' d' c'] } r2. }
