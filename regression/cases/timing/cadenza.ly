\version "2.24.0"
\header { texidoc = "A cadenza has no bar lines, and time goes on after it where it stopped." }
{ g'2 \cadenzaOn a'4 b' c'' d'' e'' f'' \cadenzaOff g''2 | g'1 }
