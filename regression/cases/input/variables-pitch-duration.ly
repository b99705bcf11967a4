\version "2.24.0"
\header { texidoc = "Variables may hold a pitch, a duration or several post-events." }
tonic = g'
long = ##{ 2. #}
sharply = -. ->
{ \tonic \long \tonic 4\sharply }
