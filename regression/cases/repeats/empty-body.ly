\version "2.24.0"
\header { texidoc = "A repeat that takes no time has no signs, unless it holds a grace note." }
{ g'1 \repeat volta 2 { } a'1 \repeat segno 2 { } b'1 }
{ g'1 \repeat volta 2 { <>^"dolce" } \repeat volta 2 { b'1 } a'1 }
{ g'1 \repeat volta 2 { } \alternative { { } { } } a'1 }
{ g'1 \repeat volta 2 { \grace b'8 } a'1 }
{ g'1 \repeat segno 2 { \grace b'8 } a'1 }
