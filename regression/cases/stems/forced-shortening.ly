\version "2.24.0"
\header { texidoc = "A stem that points away from the staff gets shorter step by step." }
{ \stemUp a'4 b' c'' d'' e'' f'' g'' a'' }
