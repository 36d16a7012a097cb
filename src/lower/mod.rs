//! The lower bound: Section 2 and Appendix A.
