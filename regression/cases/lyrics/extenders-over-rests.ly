\version "2.24.0"
\header { texidoc = "An extender goes on over a rest, unless extendersOverRests is off." }
{ g'4 a' r b' | c''2 d'' }
\addlyrics { Ah __ _ _ _ now }
\addlyrics { \set extendersOverRests = ##f Oh __ _ _ _ now }
