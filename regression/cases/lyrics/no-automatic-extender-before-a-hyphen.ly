\version "2.26.0"
\header { texidoc = "A long melisma within a word has hyphens and no automatic extender." }
{ g'4( a' b' c'' | d''2) c''4( b' | a'2 g') }
\addlyrics { \set autoExtenders = ##t A -- men. }
