\version "2.24.0"
\header {
  texidoc = "A glissando before a break aims at the note that now follows the break."
}
\paper { ragged-right = ##t }
{
  \override Glissando.breakable = ##t
  \override Glissando.after-line-breaking = ##t
  c''8 d'' e'' f'' g''2 \break
  c'1\glissando \break
  g''1 % before the edit: g1
  \break
  c''8 d'' e'' f'' g''2
}
