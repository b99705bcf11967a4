\version "2.24.0"
\header { texidoc = "The key of rast has two half flats, drawn as flats with a stroke." }
\include "arabic.ly"
{ \key do \rast do'4 re' misb' fa' sol' la' sib' sisb' }
