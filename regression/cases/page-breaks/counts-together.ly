\version "2.24.0"
\header { texidoc = "With both a count of pages and of systems to a page, the music is spread to fill them." }
#(set-default-paper-size "a6")
\paper { page-count = 2 systems-per-page = 3 }
{ \repeat unfold 12 { c''4 d'' e'' f'' } }
