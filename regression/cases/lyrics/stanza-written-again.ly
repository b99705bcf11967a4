\version "2.24.0"
\header { texidoc = "A stanza number that is written again is printed again, but not one that is only repeated." }
{ \repeat unfold 6 g'2 }
\addlyrics { \repeat unfold 2 { \set stanza = "1." la la } \set stanza = "1." lo lo }
