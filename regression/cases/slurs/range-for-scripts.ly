\version "2.24.0"
\header { texidoc = "A script high inside a slur lets its ends go further out, the more the nearer it is to the end of an upper slur." }
high = -\tweak padding #5 -\tweak avoid-slur #'inside ^\mordent
{ \override Slur.positions = #'(20 . 20) d''4\high ( d'' d'') r d''( d''\high d'') r d''( d'' d''\high ) r }
