\version "2.24.0"
\header { texidoc = "Each head of a chord slides to its partner." }
{ <d' f' a'>2\glissando <a' c'' e''> }
