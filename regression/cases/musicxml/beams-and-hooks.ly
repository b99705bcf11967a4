\version "2.24.0"
\header {
  texidoc = "A further beam that joins nothing is a hook, which points to the note that it
    completes."
}
% also write: musicxml
{
  c''8.[ d''16] e''16[ f''8.] g''16[ a''8 b''16] c''8..[ d''32] |
  c''8.[ d''16 e''8] f''8[ g''16 a''8.] r4 |
  c''16[ r d'' e''] f''8[ r] g''2 | \once \omit Beam c''8[ d''] r4 r2
}
