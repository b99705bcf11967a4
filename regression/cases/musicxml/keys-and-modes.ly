\version "2.24.0"
\header {
  texidoc = "A key is written by its fifths and its mode; one that is no run of fifths, by its
    altered steps."
}
% also write: musicxml
{
  \key fis \minor fis'1 | \key ees \lydian ees' | \key b \locrian b' | \key cis \major cis' | \break
  \key g \dorian g' | \key ces \major ces'' |
  \key d #`((1 . ,FLAT) (2 . ,NATURAL) (5 . ,FLAT) (6 . ,FLAT)) d' |
  \set Staff.keyAlterations = #`((0 . ,SHARP)) cis' |
  \set Staff.keyAlterations = #`((2 . ,FLAT)) ees' |
  \set Staff.keyAlterations = #`((6 . ,SEMI-FLAT)) beh' |
}
