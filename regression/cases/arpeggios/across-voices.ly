\version "2.24.0"
\header { texidoc = "One wave joins the voices of a staff." }
\new Staff \with { \consists Span_arpeggio_engraver connectArpeggios = ##t }
  << { <b' g''>1\arpeggio } \\ { <d' f'>1\arpeggio } >>
