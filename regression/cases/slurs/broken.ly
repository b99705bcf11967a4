\version "2.24.0"
\header { texidoc = "Both halves of a broken slur lean toward the note across the break." }
{ c''2( e'' \break a''2 f'') }
