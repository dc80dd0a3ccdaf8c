//! The tree of all prefixes of some patterns, with a value for each.
//!
//! States are numbered along the patterns, so a state's first child is usually the next state. A
//! walk along a pattern then reads memory in order, and seldom misses the cache. Two kinds of state
//! are numbered apart from the rest:
//! - The *short* states, which are those up to some length, come first, so they can index a table.
//! - The last few states of each pattern come last. A text that matches often keeps jumping among
//!   these, and side by side they take few pages of memory.

use super::super::compare::common_prefix;
use std::ops::{Index, IndexMut};

/// A prefix of a pattern.
pub type State = u32;
/// The empty prefix.
pub const ROOT: State = 0;

/// Up to this many states at the end of each tail are numbered last. They fill about one cache
/// line.
const LAST_STATES: usize = 4;

/// What a pattern adds to those that sort before it: one state for each of `bytes`.
pub struct Tail<'a> {
    /// The length of the prefix that is in the tree already.
    shared: usize,
    pub bytes: &'a [u8],
}

impl Tail<'_> {
    /// Returns how many of its states have at most `len` bytes.
    fn states_up_to(&self, len: usize) -> usize {
        self.bytes.len().min(len.saturating_sub(self.shared))
    }

    /// Returns how many of its states are numbered last. A short state never is.
    fn last_states(&self, short_len: usize) -> usize {
        LAST_STATES.min(self.bytes.len() - self.states_up_to(short_len))
    }
}

/// The patterns are sorted and distinct.
pub fn tails<'a>(patterns: &[&'a [u8]]) -> Vec<Tail<'a>> {
    let tail = |i: usize| {
        let shared = if i == 0 { 0 } else { common_prefix(patterns[i - 1], patterns[i]) };
        Tail { shared, bytes: &patterns[i][shared..] }
    };
    (0..patterns.len()).map(tail).collect()
}

#[derive(Clone, Copy)]
pub struct Edge {
    pub parent: State,
    pub byte: u8,
    pub child: State,
}

/// A linked list of a state's edges. Most states have just one edge, which leads to the next state,
/// and that list is simply the edge's byte. Any other is `NO_EDGES`, or `FIRST_BRANCH` plus an
/// index into `Trie::branches`.
type EdgeList = u32;
const FIRST_BRANCH: EdgeList = 256;
const NO_EDGES: EdgeList = EdgeList::MAX;

pub struct Trie<T> {
    /// A state's edges lie beside its value, so that one cache line serves both.
    nodes: Vec<(EdgeList, T)>,
    /// Each edge that does not lead to the next state, with the rest of its list. A pattern adds
    /// at most three.
    branches: Vec<(Edge, EdgeList)>,
    /// The number of short states.
    pub short_states: State,
    /// The state of each whole pattern.
    pub ends: Vec<State>,
}

impl<T: Copy> Trie<T> {
    /// Every state starts with `value`. At most `max_short` states are short, and the root always
    /// is. It takes O(M) time for M bytes of patterns.
    pub fn new(tails: &[Tail], max_short: usize, value: T) -> Self {
        let states = states_up_to(tails, usize::MAX);
        assert!(states < (NO_EDGES - FIRST_BRANCH) as usize, "an automaton counts in 32 bits");
        let short_len = longest_short_len(tails, max_short);
        let mut trie = Trie {
            nodes: vec![(NO_EDGES, value); states],
            branches: Vec::new(),
            short_states: states_up_to(tails, short_len) as State,
            ends: Vec::with_capacity(tails.len()),
        };
        let last_states: usize = tails.iter().map(|tail| tail.last_states(short_len)).sum();
        let mut next_short = ROOT + 1;
        let mut next_middle = trie.short_states;
        let mut next_last = (states - last_states) as State;
        // This holds the state of each prefix of the pattern that is being added.
        let mut path = vec![ROOT];
        for tail in tails {
            let (short, rest) = tail.bytes.split_at(tail.states_up_to(short_len));
            let (middle, last) = rest.split_at(rest.len() - tail.last_states(short_len));
            path.truncate(tail.shared + 1);
            trie.extend(&mut path, short, &mut next_short);
            trie.extend(&mut path, middle, &mut next_middle);
            trie.extend(&mut path, last, &mut next_last);
            trie.ends.push(path[path.len() - 1]);
        }
        trie
    }

    /// Adds a state for each of `bytes` to the end of `path`, and numbers them from `next` on.
    fn extend(&mut self, path: &mut Vec<State>, bytes: &[u8], next: &mut State) {
        let mut parent = path[path.len() - 1];
        let children = *next..*next + bytes.len() as State;
        *next = children.end;
        for (&byte, child) in bytes.iter().zip(children.clone()) {
            self.add(Edge { parent, byte, child });
            parent = child;
        }
        path.extend(children);
    }

    fn add(&mut self, edge: Edge) {
        let list = &mut self.nodes[edge.parent as usize].0;
        if *list == NO_EDGES && edge.child == edge.parent + 1 {
            *list = edge.byte.into();
        } else {
            self.branches.push((edge, *list));
            *list = FIRST_BRANCH + self.branches.len() as EdgeList - 1;
        }
    }

    #[inline(always)]
    pub fn edges(&self, parent: State) -> impl Iterator<Item = Edge> + '_ {
        let mut list = self.nodes[parent as usize].0;
        std::iter::from_fn(move || {
            let (edge, rest) = match list.checked_sub(FIRST_BRANCH) {
                None => (Edge { parent, byte: list as u8, child: parent + 1 }, NO_EDGES),
                Some(index) => *self.branches.get(index as usize)?,
            };
            list = rest;
            Some(edge)
        })
    }

    #[inline(always)]
    pub fn child(&self, parent: State, byte: u8) -> Option<State> {
        match self.nodes[parent as usize].0 {
            // The last arm is right for any list, but these two spare most states its loop.
            list if list == byte.into() => Some(parent + 1),
            0..=255 | NO_EDGES => None,
            _ => self.edges(parent).find(|edge| edge.byte == byte).map(|edge| edge.child),
        }
    }
}

impl<T> Index<State> for Trie<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, state: State) -> &T {
        &self.nodes[state as usize].1
    }
}

impl<T> IndexMut<State> for Trie<T> {
    #[inline(always)]
    fn index_mut(&mut self, state: State) -> &mut T {
        &mut self.nodes[state as usize].1
    }
}

/// Returns the number of states that have at most `len` bytes, the root included.
fn states_up_to(tails: &[Tail], len: usize) -> usize {
    tails.iter().map(|tail| tail.states_up_to(len)).fold(1, usize::saturating_add)
}

/// Finds the greatest length that leaves at most `max_short` states short, by binary search.
fn longest_short_len(tails: &[Tail], max_short: usize) -> usize {
    let (mut fits, mut too_long) = (0, max_short);
    while too_long - fits > 1 {
        let middle = (fits + too_long) / 2;
        if states_up_to(tails, middle) <= max_short {
            fits = middle;
        } else {
            too_long = middle;
        }
    }
    fits
}
