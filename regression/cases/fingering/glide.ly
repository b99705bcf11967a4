\version "2.24.0"
\header { texidoc = "A line joins two fingerings of the same finger." }
{ e'2\glide-2 b'-2 g'-\tweak style #'dashed-line \glide-1 d''-1 }
