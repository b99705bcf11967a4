\version "2.24.0"
\header {
  texidoc = "Text spanners and trills go to the side that is asked for, clear their first, middle
    and last notes, and may follow each other at one note."
}
{
  \override TextSpanner.bound-details.left.text = "rit." \override
    TextSpanner.outside-staff-priority = ##f
  \override TrillSpanner.outside-staff-priority = ##f
  c''4_\startTextSpan f d' e'\stopTextSpan^\startTextSpan | g'4 a' b' e'''\stopTextSpan |
  c'''4_\startTrillSpan f g'\stopTrillSpan^\startTrillSpan f''' | g'4\stopTrillSpan
  \pitchedTrill d''4\startTrillSpan fis'' \pitchedTrill fis''\startTrillSpan fis'' \pitchedTrill
    e''\startTrillSpan fis' |
  c''1\stopTrillSpan
}
