\version "2.26.0"
\header { texidoc = "Stems up are long and stems down are short." }
{ \override Stem.details.lengths = #'((5 . 2.5)) f'4 g' d'' e'' }
