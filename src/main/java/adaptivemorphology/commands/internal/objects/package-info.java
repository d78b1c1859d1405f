/** What the commands that find or take objects share: one table, one kind of outline. */
package adaptivemorphology.commands.internal.objects;
