\version "2.24.0"
\header {
  texidoc = "The space after a divider may differ from that before it; a second divider is
    reported."
}
% expect warning: contains dividers at positions (3 5)
\markup \box
  \override #'(harp-pedal-details . ((space-before-divider . 0.3) (space-after-divider . 1.3)))
  \harp-pedal "---|--|--"
