package ccl.papers.layout;

import java.util.List;
import java.util.Set;

/**
 * What one reader gets about one vehicle or pallet.
 *
 * @param kind as {@code --print} names it
 * @param vehicles the numbers of those that it is about
 * @param pallet the key of its pallet, or empty
 * @param subject its vehicle or pallet, for the head of each page
 */
public record Paper(
    String kind,
    Set<Integer> vehicles,
    String pallet,
    String title,
    String subject,
    List<Block> blocks) {}
