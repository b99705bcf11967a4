\version "2.24.0"
\header { texidoc = "A slur takes no notice of a script that has no width." }
{ \override Script.X-extent = ##f c''4( e''-. f''-- c'') }
