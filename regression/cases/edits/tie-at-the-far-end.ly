\version "2.24.0"
\header {
  texidoc = "When the note after a break turns its stem, the tie before the break is set again."
}
\paper { ragged-right = ##t }
{
  c''8 d'' e'' f'' g''2 \break
  b'1~ \break
  \stemUp b'2 2 % before the edit: \stemDown b'2 2
  \break
  c''8 d'' e'' f'' g''2
}
