//! Finds the closed classes of a Markov chain: the strongly connected components that no transition
//! leaves. The game ends up in one of them, and all other states are transient.
//!
//! The components come from Kosaraju's algorithm. A depth-first search of the reversed graph orders
//! the states. In the reverse of that order, a forward search from each unassigned state then
//! reaches exactly its own component, and components that were found before.

use super::transitions::{Transitions, predecessors};

/// The states of each closed class. States without transitions are in none.
pub fn closed_classes(transitions: &Transitions) -> Vec<Vec<usize>> {
    // A component is identified by the state that its search started from.
    let mut root_of = vec![None; transitions.len()];
    let mut classes = Vec::new();
    for root in reversed_graph_postorder(transitions).into_iter().rev() {
        if root_of[root].is_some() {
            continue;
        }
        root_of[root] = Some(root);

        // A breadth-first search, with the component itself as the queue.
        let mut component = vec![root];
        let mut visited_count = 0;
        let mut is_closed = true;
        while let Some(&state) = component.get(visited_count) {
            visited_count += 1;
            for transition in &transitions[state] {
                let next = transition.to as usize;
                match root_of[next] {
                    Some(other_root) => is_closed &= other_root == root,
                    None => {
                        root_of[next] = Some(root);
                        component.push(next);
                    }
                }
            }
        }
        if is_closed {
            classes.push(component);
        }
    }
    classes
}

/// The states in the order in which a depth-first search along reversed transitions finishes them.
/// The stack is explicit because a path can be thousands of states long.
fn reversed_graph_postorder(transitions: &Transitions) -> Vec<usize> {
    let predecessors = predecessors(transitions);
    let mut is_visited = vec![false; transitions.len()];
    let mut postorder = Vec::new();
    for root in 0..transitions.len() {
        if is_visited[root] || transitions[root].is_empty() {
            continue;
        }
        is_visited[root] = true;

        let mut stack = vec![(root, predecessors[root].iter())];
        while let Some((state, remaining)) = stack.last_mut() {
            match remaining.find(|&&other| !is_visited[other]) {
                Some(&next) => {
                    is_visited[next] = true;
                    stack.push((next, predecessors[next].iter()));
                }
                None => {
                    postorder.push(*state);
                    stack.pop();
                }
            }
        }
    }
    postorder
}
