\version "2.24.0"
\header { texidoc = "A score that is only played is written if its book prints none." }
% also write: musicxml
\score { { \repeat percent 2 { c''4 d'' } } \midi { } }
