\version "2.24.0"
\header { texidoc = "An offset moves the ends of a beam from where they were computed to be." }
{ e'8[ f' g' a'] e'-\offset positions #'(1 . 3) [ f' g' a'] }
