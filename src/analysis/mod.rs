//! Scheduling the work on one code: its distribution or an estimate, and its distance.
